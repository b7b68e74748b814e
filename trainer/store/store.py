"""Every part of the database, under one name."""

from trainer.store.attempts import Attempts
from trainer.store.classes import Classes
from trainer.store.database import Database
from trainer.store.listing import Listing
from trainer.store.people import People
from trainer.store.sittings import Sittings
from trainer.store.sounds import Sounds
from trainer.store.versions import Versions


class Store:
    def __init__(self, database: Database) -> None:
        self.database = database
        self.now = database.now
        self.close = database.engine.dispose
        self.attempts = Attempts(database)
        self.listing = Listing(database)
        self.people = People(database)
        self.classes = Classes(database)
        self.sittings = Sittings(database)
        self.versions = Versions(database)
        self.sounds = Sounds(database)
