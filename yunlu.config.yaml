# Settings of the pipeline; see docs/pipeline.md. To keep yours apart, name a file in YUNLU_CONFIG: it replaces the
# seed, the split, each corpus and each grid that it mentions.

seed: 1

# Shares of a corpus that comes with no split of its own.
split: { dev: 0.1, test: 0.1 }

# Paths start at this file's folder. $DATA is YUNLU_DATA, or else what pipeline:fetch downloaded; the starter corpus
# stands in for what $DATA lacks. A * in a file name matches any run of characters.
corpora:
  prosody:
    name: Baker
    terms: DataBaker; non-commercial use
    files: [$DATA/baker/000001-010000.txt]
    devIds: $DATA/baker/dev.ids
    testIds: $DATA/baker/test.ids
  treebank:
    name: UD Chinese GSD
    terms: Google; CC BY-NC-SA 4.0
    files: [$DATA/ud/zh-ud-train.conllu]
    dev: [$DATA/ud/zh-ud-dev.conllu]
    test: [$DATA/ud/zh-ud-test.conllu]
  text:
    - name: PKU People's Daily, January 1998
      terms: Peking University and Fujitsu; research use
      files: [$DATA/pku/199801.txt]
    - name: open text
      terms: CC BY-SA, CC BY, CC0 and Apache-2.0, by file
      files: [$DATA/open-text/*.txt]

# What calibration tries on dev, for each family.
grids:
  probability:
    eta: [0.05, 0.105, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5]
