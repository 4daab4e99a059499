// One subgraph on Apollo Server, reading Crier's tables into hydrated entities.
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { EntitySchema, MikroORM } from '@mikro-orm/postgresql';
import DataLoader from 'dataloader';
import { parse } from 'graphql';
import { CompanyEntity } from '../../../dist/subgraphs/platform-console/companies/company.entity.js';
import { PostEntity } from '../../../dist/subgraphs/publishing/posts/post.entity.js';
import { options } from './serve.mjs';

const figures = [
  'impressions',
  'reach',
  'likes',
  'comments',
  'shares',
  'saves',
  'clicks',
  'engagements',
  'engagementRate',
];
const Metrics = new EntitySchema({
  name: 'Metrics',
  tableName: 'analytics.post',
  properties: {
    deliveryId: { type: 'uuid', primary: true },
    companyId: { type: 'uuid' },
    postId: { type: 'uuid' },
    collectedAt: { type: 'Date' },
    ...Object.fromEntries(figures.map((name) => [name, { type: 'double', nullable: true }])),
  },
});

const SUBGRAPHS = {
  'platform-console': {
    sdl: `type User { id: ID! email: String! } type Company { id: ID! name: String! }
      type Viewer { role: String user: User company: Company } type Query { viewer: Viewer }`,
    resolvers: {
      Query: { viewer: (_, __, { viewer }) => ({ role: viewer.role, user: viewer }) },
      Viewer: { company: (_, __, { em, viewer }) => em.findOne(CompanyEntity, viewer.companyId) },
    },
  },
  publishing: {
    sdl: `type Post @key(fields: "id") { id: ID! text: String! status: String! scheduledAt: String }
      type PostConnection { nodes: [Post!]! } type Query { posts(first: Int!): PostConnection }`,
    resolvers: {
      Query: {
        posts: async (_, { first }, { em, viewer: { companyId } }) => ({
          nodes: await em.find(
            PostEntity,
            { companyId },
            { orderBy: { id: 'desc' }, limit: first },
          ),
        }),
      },
      Post: { scheduledAt: (post) => post.scheduledAt?.toISOString() },
    },
  },
  analytics: {
    sdl: `type PostMetrics { ${figures.map((name) => `${name}: Float`).join(' ')} } type Post @key(fields: "id") { id: ID! metrics: PostMetrics }`,
    resolvers: { Post: { metrics: ({ id }, _, { metrics }) => metrics.load(id) } },
  },
};

const { sdl, resolvers } = SUBGRAPHS[options.name];
const typeDefs = parse(
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.7", import: ["@key"]) ${sdl}`,
);
const orm = await MikroORM.init({
  clientUrl: options.databaseUrl,
  pool: { idleTimeoutMillis: 300_000 },
  entities: [CompanyEntity, PostEntity, Metrics],
});

const { url } = await startStandaloneServer(
  new ApolloServer({ schema: buildSubgraphSchema({ typeDefs, resolvers }) }),
  {
    listen: { host: '127.0.0.1', port: 0 },
    async context({ req }) {
      const [em, viewer] = [orm.em.fork(), JSON.parse(req.headers['x-viewer'])];
      const metrics = new DataLoader(async (postIds) => {
        const found = await em.find(Metrics, { companyId: viewer.companyId, postId: postIds });
        return postIds.map((id) => found.find(({ postId }) => postId === id));
      });
      return { em, viewer, metrics };
    },
  },
);
process.send({ name: options.name, url });
