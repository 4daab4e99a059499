FROM node:24-slim AS build
WORKDIR /app
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:24-slim
RUN apt-get update \
  && apt-get install -y --no-install-recommends ffmpeg \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node /data \
  && ln -s /app/dist/gateway/cli/main.js /usr/local/bin/crier
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
USER node
ENV NODE_ENV=production CRIER_HOST=0.0.0.0 CRIER_DATA_DIR=/data
VOLUME /data
EXPOSE 4000
ENTRYPOINT ["crier"]
CMD ["start"]
