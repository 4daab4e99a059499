/* global document, GraphiQL, React, ReactDOM */
const defaultQuery = `# Under Headers, add {"Authorization": "Bearer <your API key>"}.
{
  viewer { user { email } company { name } role }
  posts(first: 5) { nodes { text status deliveries { status url } } }
}
`;

ReactDOM.createRoot(document.getElementById('explorer')).render(
  React.createElement(GraphiQL, {
    fetcher: GraphiQL.createFetcher({ url: '/graphql', enableIncrementalDelivery: false }),
    defaultEditorToolsVisibility: 'headers',
    defaultQuery,
  }),
);
