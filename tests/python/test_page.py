"""The coordinator's page, in Chromium."""

from program import ROOT, TOKEN, checked_cost, eventually

SCHOOL = ROOT / "examples/school.xml"


def test_the_page_follows_a_campaign_without_a_reload(cluster, browser, tmp_path):
    def text():
        return browser.execute_script("return document.body.innerText")

    def click(selector):
        browser.execute_script("document.querySelector(arguments[0]).click()", selector)

    browser.get(cluster.page.replace("//", f"//me:{TOKEN}@"))
    assert "There are none yet" in text()
    campaign = cluster.campaign("submit", SCHOOL, "--time", "4", "--engines", "lns")
    eventually(lambda: "finished" in text())
    assert campaign in text() and "<b>node</b>" in text()

    click("main a")
    eventually(lambda: "What each neighbourhood earns" in text())
    assert browser.execute_script("return document.querySelector('path.cost').getBBox().width") > 0
    click("a[download]")
    best = tmp_path / f"{campaign}.solution.xml"
    eventually(best.exists)
    assert "{}/{}".format(*checked_cost(SCHOOL, best)) in text()

    loaded = browser.execute_script("return performance.getEntriesByType('resource')")
    assert loaded and all(cluster.page.removeprefix("http://") in it["name"] for it in loaded)
    assert browser.get_log("browser") == []
    browser.set_window_size(400, 800)
    assert browser.execute_script("return document.documentElement.scrollWidth <= innerWidth")

    click("a[href$=timetable]")
    eventually(lambda: "Classes at a glance" in text())
    assert browser.execute_script("return !document.getElementById('tools').hidden")
    browser.back()
    eventually(lambda: "What each neighbourhood earns" in text())

    cluster.coordinator.kill()
    eventually(lambda: "does not answer" in text())


def test_the_page_shows_a_cooling_and_its_buttons_end_the_campaign(cluster, browser):
    def text():
        return browser.execute_script("return document.body.innerText")

    def press(route):
        script = "confirm = () => true; document.querySelector(arguments[0]).click()"
        browser.execute_script(script, f"button[data-post$={route}]")

    campaign = cluster.campaign("submit", SCHOOL, "--time", "1h", "--engines", "anneal")
    browser.get(cluster.page.replace("//", f"//me:{TOKEN}@") + f"/campaigns/{campaign}")
    eventually(lambda: "Temperature" in text() and "Current cost" in text())
    press("finish")
    eventually(lambda: "Finish in a minute: accepted" in text())
    press("stop")
    eventually(lambda: "is stopped" in text())
    assert "Temperature" in text() and browser.get_log("browser") == []
