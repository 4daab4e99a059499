import { PrimaryKey, Property, type PropertyOptions } from '@mikro-orm/core';
import { v7 } from 'uuid';

/** A UUID that sorts by when it was made, so that "newest first" is `order by id desc`. */
export function newId(): string {
  return v7();
}

type ColumnType =
  | 'uuid'
  | 'text'
  | 'text[]'
  | 'integer'
  | 'boolean'
  | 'timestamptz'
  | 'jsonb'
  | 'decimal'
  | 'double';

const ORM_TYPES: Partial<Record<ColumnType, string>> = {
  'text[]': 'string[]',
  timestamptz: 'Date',
  jsonb: 'json',
};

/** An entity's column, by its type in the migration. */
export function Column(type: ColumnType, options: PropertyOptions<object> = {}): PropertyDecorator {
  return Property({ type: ORM_TYPES[type] ?? type, ...options }) as PropertyDecorator;
}

export function KeyColumn(type: 'uuid' | 'text' = 'uuid'): PropertyDecorator {
  return PrimaryKey({ type }) as PropertyDecorator;
}
