# The service on PostgreSQL. It listens beyond loopback, so it needs a key before its first start:
#   export GREENDESIGN_DB_PASSWORD=...
#   docker compose run --rm service keys create --org default
#   docker compose up -d
services:
  service:
    build:
      context: .
      args: [PIP_INDEX_URL]
    stop_grace_period: 15s
    command: ["serve", "--host", "0.0.0.0", "--workers", "2"]
    environment:
      GREENDESIGN_DATABASE_URL: postgresql+psycopg://greendesign@database/greendesign
      PGPASSWORD: ${GREENDESIGN_DB_PASSWORD:?choose a database password}
    ports: ["8000:8000"]
    depends_on:
      database: {condition: service_healthy}
    restart: unless-stopped

  database:
    image: postgres:15
    environment:
      POSTGRES_USER: greendesign
      POSTGRES_PASSWORD: ${GREENDESIGN_DB_PASSWORD:?choose a database password}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "greendesign"]
      interval: 5s
      retries: 12
    restart: unless-stopped

volumes:
  database:
