# From the project's root: docker build -f deploy/Dockerfile -t slotwright .
ARG BUILDER=rust:1.95-bookworm

FROM ${BUILDER} AS build
WORKDIR /source
COPY . .
RUN cargo build --release --locked && deploy/collect.sh /image target/release/slotwright

# The program and the few libraries that it links, with no shell.
FROM scratch
COPY --from=build /image /
COPY --from=build --chown=65532:65532 /image/tmp /state
USER 65532:65532
ENV PATH=/bin
EXPOSE 7070 7071
ENTRYPOINT ["slotwright"]
