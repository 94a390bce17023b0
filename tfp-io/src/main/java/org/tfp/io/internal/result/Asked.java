package org.tfp.io.internal.result;

import static org.tfp.io.internal.format.Text.count;

/** What can be breached, which decides the words for a number of breaches: requests, lists of places, or both. */
record Asked(boolean requests, boolean lists) {
    static Asked of(Findings findings) {
        return new Asked(!findings.instance().requests().isEmpty(), findings.hasChoices());
    }

    String allKept() {
        if (!lists) {
            return "Every request is kept.";
        }
        return requests ? "Every request is kept, and nobody is outside their list." : "Nobody is outside their list.";
    }

    String missed(int breaches) {
        return onlyLists()
                ? count(breaches, "person outside their list", "people outside their lists")
                : count(breaches, "breach", "breaches") + " of the requests" + (lists ? " and lists" : "");
    }

    /** The doubt that remains while the breaches are not proven the fewest, as a clause. */
    String fewer() {
        return onlyLists()
                ? "other teams may give more people a place on their list"
                : "other teams may keep more of the requests";
    }

    /** To follow "keep every rule". */
    String given(int breaches) {
        if (breaches > 0) {
            return ", with " + missed(breaches);
        }
        return (requests ? " and request" : "") + (lists ? ", with nobody outside their list" : "");
    }

    /** To follow "teams": those that are no worse in breaches. */
    String rivals(int breaches) {
        if (onlyLists()) {
            return breaches == 0 ? " within everyone's lists" : " with at most " + missed(breaches);
        }
        return !requests
                ? ""
                : breaches == 0 ? " with no breach" : " with at most " + count(breaches, "breach", "breaches");
    }

    private boolean onlyLists() {
        return lists && !requests;
    }
}
