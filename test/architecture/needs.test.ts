import { featureFiles } from './source-files.js';

const features = [...new Set(featureFiles.map(({ feature }) => feature))];

test.each(features)('%s lists exactly the services that it uses', (feature) => {
  const files = featureFiles.filter((source) => source.feature === feature);
  const used = files.flatMap(({ text }) =>
    [...text.matchAll(/\.use\(\s*(\w+Service)\b/g)].map(([, name]) => name),
  );
  const index = files.find(({ file }) => file === `${feature}/index.ts`);
  const listed = /\bneeds: \[([^\]]*)\]/.exec(index.text)?.[1].match(/\w+/g) ?? [];
  expect([...listed].sort()).toEqual([...new Set(used)].sort());
});
