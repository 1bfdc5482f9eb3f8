package org.boutline.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.boutline.server.Version;
import org.boutline.server.access.Account;
import org.boutline.server.access.Accounts;
import org.boutline.server.access.Links;
import org.boutline.server.demo.Demo;
import org.boutline.server.store.StoreAddress;
import org.boutline.server.store.StoreSetting;
import org.eclipse.microprofile.config.Config;

/** What each command does once Quarkus is up. It prints to the console, never to the log, since links are secrets. */
@ApplicationScoped
class Greeting {
    @Inject
    Accounts accounts;

    @Inject
    Links links;

    @Inject
    Demo demo;

    @Inject
    Config config;

    void greet(@Observes StartupEvent unused) {
        switch (setting("boutline.command")) {
            case "serve" -> serve();
            case "worker" ->
                System.out.println(
                        "Boutline " + Version.CURRENT + " is taking jobs from " + setting("boutline.storage"));
            case "reset-password" -> {
                System.out.println(
                        "Add this to the server's address and open it, to choose a new password for admin:\n  /"
                                + links.forPassword(accounts.reinstateAdmin()));
                Quarkus.asyncExit();
            }
            default -> {}
        }
    }

    private void serve() {
        String address = setting("boutline.address");
        String password = System.getenv().getOrDefault("BOUTLINE_ADMIN_PASSWORD", "");
        Account admin = accounts.firstAdmin(password.isEmpty() ? null : password);
        if (Boolean.parseBoolean(setting("boutline.demo"))) {
            demo.ensure(admin.actor());
        }
        String signIn = accounts.hasPassword(admin)
                ? "Sign in as admin, with the password that was set at the first start. If it is lost, run: boutline reset-password"
                : "Open this link once, to choose the password of the account admin:\n    " + address
                        + links.forPassword(admin);
        System.out.printf(
                "%n  Boutline %s is at %s%n  Its data is in %s%n  %s%n%n",
                Version.CURRENT, address, setting("boutline.storage") + store(), signIn);
    }

    private static String store() {
        StoreAddress store = StoreSetting.of(System.getenv()).address();
        return store instanceof StoreAddress.Postgres ? "" : ", and its files in " + store;
    }

    private String setting(String name) {
        return config.getOptionalValue(name, String.class).orElse("");
    }
}
