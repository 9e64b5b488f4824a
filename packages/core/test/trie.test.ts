import fc from "fast-check";
import { expect, test } from "vitest";
import { findChild, layOutTrie } from "../src/trie.ts";

const word = fc.string({ unit: fc.constantFrom(..."银行不a"), minLength: 1, maxLength: 4 });

test.each([[[""]], [[..."银行不a"]]])("a walk from the roots %j finds just the prefixes of the keys", (roots) => {
  fc.assert(
    fc.property(fc.array(word), word, (keys, sought) => {
      const { prefixes, labels, firstChildren } = layOutTrie([...keys, ...roots]);
      const root = roots.find((start) => sought.startsWith(start));
      let node = prefixes.indexOf(root);
      for (let at = root.length; at < sought.length && node >= 0; at++)
        node = findChild(labels, firstChildren[node], firstChildren[node + 1], sought.charCodeAt(at)) || -1;
      expect(prefixes[node]).toBe([...keys, ...roots].some((key) => key.startsWith(sought)) ? sought : undefined);
    }),
    { seed: 1 },
  );
});
