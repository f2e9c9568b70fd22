import { RevealGroup, RevealPanel, RevealTrigger } from 'reveal-hooks'

export default function List({ mapRows, multiple, controls, animate }) {
  return (
    <RevealGroup multiple={multiple}>
      {({ openAll }) => {
        controls.openAll = openAll
        return mapRows((key) => (
          <RevealPanel key={key} value={key} animate={animate} className="card" content={<p>Text {key}</p>}>
            <h3>
              <RevealTrigger>Item {key}</RevealTrigger>
            </h3>
          </RevealPanel>
        ))
      }}
    </RevealGroup>
  )
}
