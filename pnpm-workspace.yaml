packages:
  - packages/*
  - examples

allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false
