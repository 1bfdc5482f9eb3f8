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

x-database: &database
  BOUTLINE_DB_URL: jdbc:postgresql://database/boutline
  BOUTLINE_DB_USER: boutline
  BOUTLINE_DB_PASSWORD: ${BOUTLINE_DB_PASSWORD:?Choose a password for the database}

services:
  database:
    image: postgres:18
    restart: unless-stopped
    # The server and each worker use up to 24 connections.
    command: -c max_connections=300 -c max_wal_size=4GB
    environment:
      POSTGRES_USER: boutline
      POSTGRES_PASSWORD: ${BOUTLINE_DB_PASSWORD:?Choose a password for the database}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U boutline
      interval: 5s

  server:
    <<: *boutline
    command: serve --no-worker
    environment:
      <<: *database
      BOUTLINE_ADMIN_PASSWORD: ${BOUTLINE_ADMIN_PASSWORD:-}
      BOUTLINE_URL: ${BOUTLINE_URL:-}
      BOUTLINE_TRUSTED_PROXIES: ${BOUTLINE_TRUSTED_PROXIES:-}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - keys:/data

  worker:
    <<: *boutline
    command: worker
    environment: *database

volumes:
  database:
  keys:
