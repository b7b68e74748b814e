"""Running calls: the one piece of code that the web app and the terminal share."""
