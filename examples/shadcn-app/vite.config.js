import tailwindcss from '@tailwindcss/vite'

export default { plugins: [tailwindcss()], resolve: { tsconfigPaths: true } }
