"""The web app: it only translates between the browser and the rest."""
