/** HTTP: the guards, the routes and the page's own files. */
@NullMarked
package org.tfp.web.internal.server;

import org.jspecify.annotations.NullMarked;
