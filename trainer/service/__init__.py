"""What the product does, as the web app and the terminal both use it."""
