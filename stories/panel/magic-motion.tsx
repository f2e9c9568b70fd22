import { motion } from 'motion/react'
import { useState } from 'react'
import { RevealPanel, type RevealPanelProps } from 'reveal-hooks'

const Cover = ({ size }: { size: number }) => (
  <motion.div
    layoutId="cover"
    style={{ width: size, height: size, borderRadius: 12, background: 'linear-gradient(135deg, #f9a03f, #7048e8)' }}
  />
)

export function MagicMotion(props: RevealPanelProps) {
  const [isLong, setLong] = useState(false)
  return (
    <RevealPanel
      className="card"
      content={({ isOpen }) => (
        <div className="body">
          <div style={{ height: 160 }}>{isOpen && <Cover size={160} />}</div>
          <p>Twelve field recordings from one winter on the coast.</p>
          {isLong && (
            <p>
              Each was made at dawn, in a single take, with two microphones set a stride apart. Nothing was added
              afterwards.
            </p>
          )}
          <button type="button" className="button" onClick={() => setLong(!isLong)}>
            {isLong ? 'Fewer notes' : 'More notes'}
          </button>
        </div>
      )}
      {...props}
    >
      <RevealPanel.Top className="top">
        {({ isOpen }) => (
          <>
            <div className="row">
              {!isOpen && <Cover size={40} />}
              <h2>Low Tide</h2>
            </div>
            <RevealPanel.Trigger className="button">Details</RevealPanel.Trigger>
          </>
        )}
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">12 tracks · 48 minutes</RevealPanel.Bottom>
    </RevealPanel>
  )
}
