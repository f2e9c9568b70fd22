// Usage: npm run test:stress [-- steps [seed]]
import { execSync } from 'node:child_process'

const [VITE_WALK_STEPS = '100000', VITE_WALK_SEED = '1'] = process.argv.slice(2)
const env = { ...process.env, VITE_WALK_STEPS, VITE_WALK_SEED }
execSync('npm test -- --project chromium-long stress -t "random walk"', { env, stdio: 'inherit' })
