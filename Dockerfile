FROM node:24-bookworm-slim
RUN install --directory --owner=node --group=node /app /data
USER node
WORKDIR /app
COPY --chown=node:node . .
RUN npm run setup
ENV SURGEPLAN_HOST=0.0.0.0 SURGEPLAN_DATA_DIR=/data NODE_COMPILE_CACHE=/tmp/node-compile-cache
ENTRYPOINT ["node", "bin/surgeplan.mjs"]
CMD ["serve"]
