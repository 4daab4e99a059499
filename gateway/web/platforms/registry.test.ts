import { getNamedType, getNullableType, isEnumType, isListType } from 'graphql';
import { readSchema } from '../../../scripts/console/operations.mjs';
import { optionsKeyOf } from './option-values.js';
import { PLATFORMS } from './registry.js';

const schema = await readSchema();
const KIND_OF_SCALAR = { String: 'text', Int: 'number', Boolean: 'switch' };

function kindOf(type) {
  if (isListType(type)) return 'list';
  return isEnumType(type) ? 'choice' : KIND_OF_SCALAR[type.name];
}

test.each(Object.entries(PLATFORMS))(
  'the options of %s fit the schema',
  (platform, { options }) => {
    for (const [path, field] of Object.entries(options)) {
      const type = [optionsKeyOf(platform), ...path.split('.')].reduce(
        (parent, name) => getNullableType(getNamedType(parent).getFields()[name].type),
        schema.getType('PostOptionsInput'),
      );
      expect([path, field.kind]).toEqual([path, kindOf(type)]);
      for (const choice of Object.keys(field.choices ?? {})) {
        expect(type.getValues().map(({ name }) => name)).toContain(choice);
      }
    }
  },
);
