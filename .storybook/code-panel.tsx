// biome-ignore lint/correctness/noUnusedImports: Storybook builds its own interface with the classic JSX transform
import React from 'react'
import { SyntaxHighlighter } from 'storybook/internal/components'
import { useArgs, useParameter } from 'storybook/manager-api'
import type { ExampleSource, SourceFile } from '../stories/support/source-files'

/** The file that renders the example, with the controls as they are now. */
function appFile({ component, files }: ExampleSource, args: object): SourceFile {
  const props = Object.entries(args).map(([name, value]) => `\n        ${name}={${JSON.stringify(value)}}`)
  const code = [
    "'use client'",
    "import 'reveal-hooks/styles.css'",
    ...files.filter(({ path }) => path.endsWith('.css')).map(({ path }) => `import './${path}'`),
    `import { ${component} } from './${files[0].path.replace('.tsx', '')}'`,
    '',
    'export default function App() {',
    '  return (',
    '    <main className="page">',
    `      <${component}${props.length ? `${props.join('')}\n     ` : ''} />`,
    '    </main>',
    '  )',
    '}',
  ]
  return { path: 'App.tsx', code: code.join('\n') }
}

export function CodePanel() {
  const example = useParameter<ExampleSource | null>('example', null)
  const [args] = useArgs()
  if (!example) return null
  const files = [...example.files, appFile(example, args ?? {})]
  return (
    <div key={files[0].path} style={{ height: '100%', padding: '0 1rem', overflow: 'auto', fontSize: 13 }}>
      <p>
        Put these {files.length} files in the <code>src</code> folder of a React app that has reveal-hooks.{' '}
        {example.packages.length > 0 && (
          <>
            Also run <code id="install">npm install {example.packages.join(' ')}</code>
          </>
        )}
      </p>
      {files.map(({ path, code }, i) => (
        <details key={path} open={i === 0} data-path={path} style={{ marginBottom: '0.5rem' }}>
          <summary style={{ padding: '0.25rem 0', fontWeight: 700, cursor: 'pointer' }}>{path}</summary>
          <SyntaxHighlighter language={path.endsWith('.css') ? 'css' : 'tsx'} copyable bordered padded format={false}>
            {code}
          </SyntaxHighlighter>
        </details>
      ))}
    </div>
  )
}
