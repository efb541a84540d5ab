FROM python:3.13-slim-bookworm AS build

# A mirror of the package index, if you need one. pip reads it from the environment, and checks the same hashes.
ARG PIP_INDEX_URL
ENV PIP_DISABLE_PIP_VERSION_CHECK=1
WORKDIR /src

# Dependencies first: this layer is rebuilt only when the pins change.
COPY requirements/build.txt requirements/runtime.txt requirements/
RUN pip install --no-cache-dir --no-deps --require-hashes -r requirements/build.txt \
    && python -m venv --without-pip /opt/greendesign \
    && pip --python /opt/greendesign/bin/python install --no-cache-dir --no-deps --require-hashes -r requirements/runtime.txt

COPY . .
RUN python -m hatchling build --target wheel \
    && pip --python /opt/greendesign/bin/python install --no-cache-dir --no-deps --no-index dist/*.whl


FROM python:3.13-slim-bookworm

RUN groupadd --gid 10001 greendesign \
    && useradd --no-log-init --uid 10001 --gid 10001 --home-dir /data --no-create-home greendesign \
    && install -d -o 10001 -g 10001 /data
COPY --from=build /opt/greendesign /opt/greendesign

ENV PATH=/opt/greendesign/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    GREENDESIGN_DATABASE_URL=sqlite:////data/greendesign.db

USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8000

# http.client, because urllib would send the request to a proxy named in the environment.
HEALTHCHECK --interval=30s --timeout=7s --start-period=30s \
    CMD ["python", "-c", "import http.client, sys; c = http.client.HTTPConnection('127.0.0.1', 8000, timeout=5); c.request('GET', '/health'); sys.exit(c.getresponse().status != 200)"]

ENTRYPOINT ["greendesign"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
