packages:
  - packages/*
  - examples
  - tools

# Each dependency of tools/package.json, so that every test and script finds it in the root's node_modules.
publicHoistPattern:
  - '@arethetypeswrong/cli'
  - '@eslint/js'
  - '@microsoft/api-extractor'
  - '@modelcontextprotocol/client'
  - '@types/jest'
  - ajv
  - arktype
  - dotenv
  - esbuild
  - eslint
  - fast-check
  - get-east-asian-width
  - globals
  - jest
  - mocha
  - prettier
  - publint
  - ts-jest
  - typescript-eslint
  - valibot
  - zod

allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false
