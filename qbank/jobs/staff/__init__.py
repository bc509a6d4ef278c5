"""Who may use the web app, and the institute that they work for."""
