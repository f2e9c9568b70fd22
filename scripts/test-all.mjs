// Every test in every browser and React, at full length and with coverage; then every pair of versions.
import { execSync } from 'node:child_process'

const env = { ...process.env, VITE_FULL_MATRIX: '1' }
execSync('npm test -- --project="*" --coverage', { env, stdio: 'inherit' })
execSync('npm run smoke -- --all', { stdio: 'inherit' })
