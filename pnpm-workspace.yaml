packages:
  - packages/*
  - apps/*
  - tools

verifyDepsBeforeRun: install

# Every native tool here ships its binary in a platform package, so no install script is needed.
# That of onnxruntime-node, which kokoro-js brings, would only download CUDA libraries.
ignoredBuiltDependencies:
  - "@livekit/local-inference"
  - esbuild
  - nx
  - onnxruntime-node
  - protobufjs
  - sharp

catalog:
  "@noble/hashes": ^1.8.0
  arktype: ^3.0.7
  commander: ^14.0.3
  entities: ^7.0.1
  fflate: ^0.8.4
  htmlparser2: ^10.1.0
  iconv-lite: ^0.7.3
  jieba-wasm: 2.4.0
  jsonc-parser: ^3.3.1
  micromark: ^4.0.2
  micromark-extension-cjk-friendly: ^2.0.2
  micromark-extension-cjk-friendly-gfm-strikethrough: ^2.0.1
  micromark-extension-gfm: ^3.0.0
  ml-logistic-regression: ^2.0.0
  ml-matrix: ^6.15.1
  opencc-js: ^1.4.2
  picocolors: ^1.1.1
  pure-rand: ^8.4.2
  simple-statistics: ^8.0.0
  yauzl: ^3.4.0
