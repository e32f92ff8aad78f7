import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react()],
  logLevel: "warn",
  build: {
    outDir: "../../dist/web",
    emptyOutDir: true,
    reportCompressedSize: false,
    // The explorer's editor is large, and only the explorer loads it.
    chunkSizeWarningLimit: 4_000,
    rolldownOptions: {
      input: ["index.html", "explorer.html"],
      // GraphiQL's files carry directives for a compiler that we do not run.
      onLog: (level, log, pass) => {
        if (log.code !== "MODULE_LEVEL_DIRECTIVE") pass(level, log);
      },
    },
  },
});
