/** What the page is told, as records that become JSON. The page's types.js mirrors them. */
@NullMarked
package org.tfp.web.internal.view;

import org.jspecify.annotations.NullMarked;
