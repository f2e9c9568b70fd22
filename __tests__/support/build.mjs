import { run } from '../../scripts/shell.mjs'

export default () => void run('npm run build')
