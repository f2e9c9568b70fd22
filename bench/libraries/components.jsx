import { RevealGroup, RevealPanel, RevealTrigger } from 'reveal-hooks'

export default function List({ keys, multiple, controls, animate = false }) {
  return (
    <RevealGroup multiple={multiple}>
      {({ openAll }) => {
        controls.openAll = openAll
        return keys.map((key) => (
          <RevealPanel key={key} value={key} animate={animate} content={<p>Text {key}</p>}>
            <h3>
              <RevealTrigger>Item {key}</RevealTrigger>
            </h3>
          </RevealPanel>
        ))
      }}
    </RevealGroup>
  )
}
