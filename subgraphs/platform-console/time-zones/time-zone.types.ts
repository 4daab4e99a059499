import { Field, Float, Int, ObjectType } from 'type-graphql';

@ObjectType({ description: 'The IANA time zone database that Crier uses for every conversion.' })
export class TimeZoneRules {
  @Field(() => String, { description: 'Its release, such as 2026f.' }) version!: string;

  @Field(() => [String], { description: 'Every zone and alias, in alphabetical order.' })
  names!: readonly string[];
}

@ObjectType({ description: "A zone's offsets, for a client that must show times as Crier does." })
export class TimeZone {
  @Field(() => String) name!: string;

  @Field(() => [Float], {
    description:
      'When the offset changes, in seconds since 1970. The list ends with 2499. A later year repeats the year 400 before it.',
  })
  transitions!: number[];

  @Field(() => [Int], {
    description: 'Seconds ahead of UTC: first before any transition, and then after each one.',
  })
  offsets!: number[];
}
