"""A trainee's computer in a classroom: it knows the server by name, and not as localhost."""

import os
import shutil
import subprocess

import pytest
from playwright.sync_api import Error, expect

from tests.browser.steps import answer, as_microphone, expect_said, sign_in
from tests.support.academy import Academy

NAME = "classroom.test"
NEARBY = f"--host-resolver-rules=MAP {NAME} 127.0.0.1"


def trusting(certificate, folder):
    """The environment of a Chromium whose user has imported a certificate as an authority."""
    if not shutil.which("certutil"):
        pytest.skip("needs NSS's certutil, to install a certificate")
    (database := folder / ".pki" / "nssdb").mkdir(parents=True)
    for options in (["-N", "--empty-password"], ["-A", "-t", "C,,", "-n", NAME, "-i", certificate]):
        subprocess.run(["certutil", "-d", f"sql:{database}", *options], check=True)
    return os.environ | {"HOME": str(folder)}


def test_following_the_trust_page_gives_a_spoken_call(
    launch, server, workspace, speech, tmp_path, look
):
    Academy(workspace)
    server.secure(workspace.home.tls, "--name", NAME)
    url = server.start().url.replace("127.0.0.1", NAME)
    with launch([NEARBY]) as browser:
        with pytest.raises(Error, match="ERR_CERT_AUTHORITY_INVALID"):
            browser.new_page().goto(url)
        page = browser.new_page(ignore_https_errors=True)  # as by passing the warning
        page.goto(url)
        page.get_by_role("link", name="Trust this server").click()
        with page.expect_download() as download:
            page.get_by_role("link", name="Download the classroom's certificate").click()
        download.value.save_as(certificate := tmp_path / "authority.crt")
        look(page, "trust")

    lines = ["How old is the patient?", "Tell me the age of the patient."] * 4
    microphone = as_microphone(speech.write(tmp_path / "a.wav", *lines))
    with launch([NEARBY, *microphone], env=trusting(certificate, tmp_path)) as browser:
        page = browser.new_page(base_url=url)
        page.add_init_script("localStorage.setItem('talk-mode', 'free')")
        page.goto("/history")
        expect(page.get_by_role("heading", name="Sign in")).to_be_visible()
        sign_in(page, "trainee")
        answer(page)
        expect_said(page, "He's 58.")
        look(page, "classroom call")
