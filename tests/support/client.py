"""A trainee at a console, without the browser: real HTTP and a real socket."""

import re
import uuid

import requests
import socketio


class Client:
    def __init__(self, server):
        self.url = server.url
        self.http = requests.Session()
        self.received = []
        self.socket = socketio.Client(reconnection=False, handle_sigint=False)
        self.socket.on("*", lambda event, data: self.received.append((event, data)))
        self.socket.connect(self.url, transports=["websocket"], wait_timeout=60)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.socket.disconnect()

    def post(self, path, **form):
        token = re.search(r'name="csrf_token" value="(.+?)"', self.page("/"))[1]
        return self.http.post(self.url + path, {"csrf_token": token, **form})

    def page(self, path):
        return self.http.get(self.url + path).text

    def answer(self, scenario, mode="unaided"):
        attempt = self.post("/calls", scenario=scenario, mode=mode).url.rpartition("/")[2]
        self.ask("join", attempt)
        assert self.ask("answer") == {}
        return attempt

    def ask(self, event, *arguments):
        return self.socket.call(event, arguments, timeout=60)

    def type(self, *lines):
        for line in lines:
            assert self.ask("line", uuid.uuid4().hex, line) == {}

    def transcript(self, attempt):
        return [line["text"] for line in self.ask("join", attempt)["transcript"]]
