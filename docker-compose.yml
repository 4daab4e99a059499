# Needs CRIER_SECRET and POSTGRES_PASSWORD in .env. Any other setting there reaches every process.
name: crier

x-crier: &crier
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 2m
  env_file:
    - path: .env
      required: false
  environment:
    PORT: '4000'
    CRIER_HOST: 0.0.0.0
    CRIER_DATA_DIR: /data
    CRIER_SECRET: ${CRIER_SECRET:?Set CRIER_SECRET to the output of openssl rand -hex 32}
    CRIER_PUBLIC_URL: ${CRIER_PUBLIC_URL:-http://localhost:4000}
    DATABASE_URL: postgres://crier:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to the output of openssl rand -hex 16}@postgres:5432/crier
    REDIS_URL: redis://redis:6379
    CRIER_PUBLISHING_URL: http://publishing:4000
    CRIER_ANALYTICS_URL: http://analytics:4000
    CRIER_PLATFORM_CONSOLE_URL: http://platform-console:4000
  volumes:
    - media:/data
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
  healthcheck:
    test:
      - CMD
      - node
      - -e
      - "fetch('http://127.0.0.1:' + process.env.PORT + '/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"
    interval: 10s
    timeout: 5s
    start_period: 60s

services:
  gateway:
    <<: *crier
    command: [serve, gateway]
    ports:
      - ${CRIER_PUBLISHED_PORT:-4000}:4000

  publishing:
    <<: *crier
    command: [serve, publishing]

  analytics:
    <<: *crier
    command: [serve, analytics]

  platform-console:
    <<: *crier
    command: [serve, platform-console]

  worker:
    <<: *crier
    command: [serve, worker]

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=300]
    environment:
      POSTGRES_USER: crier
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to the output of openssl rand -hex 16}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, crier]
      interval: 5s

  # It holds only counters and signals, so it keeps nothing on disk.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  postgres:
  media:
