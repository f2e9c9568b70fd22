// Bundlers replace this literal expression, which drops every warning from a production build.
declare const process: { env: { NODE_ENV?: string } }
