"""The web app: pages that parse a request, call a job and show its result. See docs/web.md."""
