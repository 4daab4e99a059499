import { ArgsType, Field, Int, ObjectType } from 'type-graphql';
import type { ContentType } from '#shared/contracts';
import { connectionType, enumType, PageArgs } from '#shared/graphql';
import { Channel } from '../channels/index.js';
import { Activity, ContentTypeEnum, type Figure, FigureField } from '../figures/index.js';
import { Delivery, Post, PostMetrics } from '../post-metrics/index.js';

const nullable = true;

const POST_METRICS = [
  'ENGAGEMENTS',
  'ENGAGEMENT_RATE',
  'IMPRESSIONS',
  'REACH',
  'LIKES',
  'COMMENTS',
  'SHARES',
  'SAVES',
  'CLICKS',
] as const;
export type PostMetric = (typeof POST_METRICS)[number];

const PostMetricEnum = enumType('PostMetric', POST_METRICS, {
  description: 'A figure that posts are ranked by.',
});

@ArgsType()
export class TopPostsArgs extends PageArgs {
  @Field(() => PostMetricEnum, { nullable, defaultValue: 'ENGAGEMENTS' }) by?: PostMetric | null;
}

@ObjectType({ description: 'One post on one channel, published by Crier or imported.' })
export class TopPost {
  @Field(() => Channel) channel!: Channel;
  @Field(() => Post, { nullable, description: 'Null for an imported one.' }) post!: Post | null;
  @Field(() => Delivery, { nullable, description: 'Null for an imported one.' })
  delivery!: Delivery | null;
  @Field(() => String, { description: "The platform's id of the post." }) externalId!: string;
  @Field(() => String, { nullable, description: 'The first 280 characters of its text.' })
  excerpt!: string | null;
  @Field(() => String, { nullable }) url!: string | null;
  @Field(() => ContentTypeEnum, { nullable }) contentType!: ContentType | null;
  @Field(() => Date) publishedAt!: Date;
  @Field(() => PostMetrics) metrics!: PostMetrics;
}

export const TopPostConnection = connectionType('TopPost', () => TopPost);

@ObjectType({ description: 'Sums of the latest figures of the posts of one type.' })
export class ContentTypeReport extends Activity {
  @Field(() => ContentTypeEnum, {
    nullable,
    description: 'Null for posts that were imported without one.',
  })
  contentType!: ContentType | null;

  @Field(() => Int) postCount!: number;
  @FigureField('The mean over the posts that have the figure.') averageEngagements!: Figure;
}
