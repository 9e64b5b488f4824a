import { defaultClientConditions, defineConfig, type Plugin } from "vite";

// The built page may reach only its own folder's server. The development server needs more, so it goes without.
const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";

const contentPolicy: Plugin = {
  name: "content-policy",
  apply: "build",
  transformIndexHtml: (page) =>
    page.replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
};

export default defineConfig({
  // Relative URLs let dist/ work from any path.
  base: "./",
  appType: "mpa",
  plugins: [contentPolicy],
  // Without "worker", the Markdown parser decodes entities through the DOM, which a worker lacks.
  resolve: { conditions: ["@yunlu/source", "worker", ...defaultClientConditions] },
  // Module workers can load each model family on demand.
  // The bundler's advice on how to merge those small chunks is of no use here.
  worker: { format: "es", rolldownOptions: { checks: { ineffectiveChunkOptimization: false } } },
  build: { assetsInlineLimit: 0, reportCompressedSize: false },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
});
