# BOUTLINE_DB_PASSWORD=... docker compose -f docker/compose.yaml up --build --scale worker=2
name: boutline

x-boutline: &boutline
  build:
    context: ..
    dockerfile: docker/Dockerfile
  restart: unless-stopped
  depends_on:
    database:
      condition: service_healthy
    s3:
      condition: service_started
      required: false

x-settings: &settings
  BOUTLINE_DB_URL: jdbc:postgresql://database/boutline
  BOUTLINE_DB_USER: boutline
  BOUTLINE_DB_PASSWORD: ${BOUTLINE_DB_PASSWORD:?Choose a password for the database}
  # postgres, /store or s3://bucket. To change it later, stop both and: run --rm server store move NEW-STORE
  BOUTLINE_STORE: ${BOUTLINE_STORE:-postgres}
  BOUTLINE_S3_ENDPOINT: ${BOUTLINE_S3_ENDPOINT:-http://s3}
  BOUTLINE_S3_REGION: ${BOUTLINE_S3_REGION:-}
  BOUTLINE_S3_ACCESS_KEY: ${BOUTLINE_S3_ACCESS_KEY:-}
  BOUTLINE_S3_SECRET_KEY: ${BOUTLINE_S3_SECRET_KEY:-}

services:
  database:
    image: postgres:18
    restart: unless-stopped
    # The server and each worker use up to 25 connections.
    command: -c max_connections=300 -c max_wal_size=4GB
    environment:
      POSTGRES_USER: boutline
      POSTGRES_PASSWORD: ${BOUTLINE_DB_PASSWORD:?Choose a password for the database}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U boutline
      interval: 5s

  # Only with --profile s3. For a provider's bucket, set BOUTLINE_S3_ENDPOINT instead.
  s3:
    image: andrewgaul/s3proxy:3.0.0
    profiles: [s3]
    restart: unless-stopped
    environment:
      S3PROXY_AUTHORIZATION: aws-v4
      S3PROXY_IDENTITY: ${BOUTLINE_S3_ACCESS_KEY:-}
      S3PROXY_CREDENTIAL: ${BOUTLINE_S3_SECRET_KEY:-}
      JCLOUDS_PROVIDER: filesystem-nio2
      JCLOUDS_FILESYSTEM_BASEDIR: /data
    volumes:
      - buckets:/data

  server:
    <<: *boutline
    command: serve --no-worker
    environment:
      <<: *settings
      BOUTLINE_ADMIN_PASSWORD: ${BOUTLINE_ADMIN_PASSWORD:-}
      BOUTLINE_URL: ${BOUTLINE_URL:-}
      BOUTLINE_TRUSTED_PROXIES: ${BOUTLINE_TRUSTED_PROXIES:-}
      BOUTLINE_MAIL_HOST: ${BOUTLINE_MAIL_HOST:-}
      BOUTLINE_MAIL_PORT: ${BOUTLINE_MAIL_PORT:-}
      BOUTLINE_MAIL_SECURITY: ${BOUTLINE_MAIL_SECURITY:-}
      BOUTLINE_MAIL_USER: ${BOUTLINE_MAIL_USER:-}
      BOUTLINE_MAIL_PASSWORD: ${BOUTLINE_MAIL_PASSWORD:-}
      BOUTLINE_MAIL_FROM: ${BOUTLINE_MAIL_FROM:-}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - keys:/data
      - store:/store

  worker:
    <<: *boutline
    command: worker
    environment: *settings
    volumes:
      - store:/store

volumes:
  database:
  keys:
  store:
  buckets:
