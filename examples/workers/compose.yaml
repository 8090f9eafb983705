# A PostgreSQL for trying workers on one machine. Its password is no secret, so it listens on loopback only.
services:
  postgres:
    image: postgres:18
    environment:
      POSTGRES_USER: funkai
      POSTGRES_PASSWORD: funkai
      POSTGRES_DB: funkai
    ports:
      - "127.0.0.1:54320:5432"
    volumes:
      - data:/var/lib/postgresql
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=funkai"]
      interval: 1s
      retries: 30

volumes:
  data:
