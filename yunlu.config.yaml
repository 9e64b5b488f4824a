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
    trainIds: $DATA/baker/train.ids # The 7,400 of the 8,000 that the published results train on.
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

# What calibration tries on dev, for each family.
grids:
  probability:
    # The threshold for joining two words. 0.09 to 0.115 are the values of the paper's Table III.
    eta:
      [0.02, 0.05, 0.07, 0.09, 0.095, 0.1, 0.105, 0.11, 0.115, 0.13, 0.15, 0.175, 0.2, 0.225, 0.25, 0.3, 0.35, 0.4, 0.5]

  # C is searched first, at the λ nearest 0.7, and then λ.
  svm:
    cost: [0.01, 0.03, 0.1, 0.3]
    lambda: [0, 0.1, 0.3, 0.5, 0.7, 0.9, 1]

  # One key is searched after another.
  cart:
    posClasses: [5, 10, 15, 20, 25, 35, 60]
    wordGroups: [0, 50, 100, 200, 500, 1000]
    stopSize: [5, 10, 20, 50]
    heldOut: 0.2 # The share of train that prunes the tree.

  hmm:
    minCount: [1, 2, 3]
    smoothing: [1, 2, 4, 8, 16, 32]

  unknown-word:
    minCount: [1, 2, 3]
    smoothing: [0.5, 1, 2, 4, 8, 16]
    innerBigrams: [true, false] # false is formula 3.2.4 as printed.

  trbl:
    # The paper's 13. The search proposes more, up to maxTemplates.
    templates:
      - if Sll.function = subject and Lllc > M and Lrlc > N then boundary
      - if Sll.function = predicate and Acc = yes then boundary
      - if Sll.function = adverbial and Sll.category = preposition and Lllc > M and Lrlc > N then boundary
      - if Word2 = ，|, then boundary
      - if Word2 = 和 and Lllc > M and Lrlc > N then boundary
      - if Sll.function = object and Pos3.group = verb and Lllc > N then boundary
      - if Word1 = 的 and Acc2 = yes then boundary
      - if Sll.function = adverbial and Sll.category != preposition and Lllc > N then boundary
      - if Sll.function = attribute and Lllc > N and Acc2 = yes then boundary
      - if Sll.function = attribute and Pos2 = n and Pos3 = nr|nrfg|nrt then boundary
      - if Word1 = 的 and Lllc > M and Lrlc > N then boundary
      - if Sll.function = predicate and Srl.function = subject and Lllc > N then boundary
      - if Sll.category = noun and Srl.category = preposition and Lllc > N then boundary
    maxTemplates: 30
    minGain: [3, 5, 8]
    missCost: [1, 1.5, 2]
    # These two are phrase-cart's.
    stopSize: [20, 50, 100]
    threshold: [0.35, 0.4, 0.5]

  maxent:
    cutoff: 5
    epochs: 1
    l2: 10
    split: [1, 2, 3, 4, 5, 6, 7, 8] # Which punctuation marks count as strong and as weak.
    lambda1: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1] # λ2 is 1 - λ1.
    miThreshold: [-8, -4, -2, -1, -0.5, 0, 0.5, 1]
    maxErrorRate: [0.1, 0.2, 0.25, 0.3, 0.35, 0.4]
    wordsPerBreak: [3, 2, 1.5, 4] # Sets K for clauses longer than the searched table.

  # The candidates for each of its two parts.
  classic:
    words:
      [
        probability,
        svm,
        cart,
        markov,
        hmm,
        lexicalized-hmm,
        unknown-word,
        unknown-word-two-stage,
        unknown-word-characters,
      ]
    phrases: [phrase-cart, trbl, maxent]

  # Each combination is a whole fine-tuning.
  neural:
    epochs: [30]
    rate: [0.002]
    dropout: [0.35]
