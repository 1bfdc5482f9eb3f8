# Build the package first: mvn -DskipTests package
FROM eclipse-temurin:25-jdk
RUN useradd --system --uid 10001 --no-create-home boutline && install -d -o boutline -m 700 /data /store
COPY boutline /opt/boutline/boutline
COPY target/native /opt/boutline/native
COPY target/quarkus-app /opt/boutline/app
USER boutline
ENV BOUTLINE_DATA=/data BOUTLINE_HOST=0.0.0.0
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["/opt/boutline/boutline"]
CMD ["serve"]
