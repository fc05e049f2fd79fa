# The server with the default model, for a CPU:
#   docker build -t gecnet . && docker run --rm -p 127.0.0.1:8081:8081 gecnet
FROM python:3.12-slim

# A model that needs PyTorch needs the full package: --build-arg PACKAGE=".[serve]"
ARG PACKAGE=./lite
RUN --mount=type=bind,target=/source cd /source && pip install --no-cache-dir "$PACKAGE"

RUN useradd --create-home gecnet
USER gecnet
# This prepares the model for the processor that builds the image. Another does so when it starts.
RUN echo "He walk to school." | gecnet correct -

EXPOSE 8081
HEALTHCHECK --start-period=60s \
    CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8081/health')"]
ENTRYPOINT ["gecnet", "serve", "--host", "0.0.0.0"]
