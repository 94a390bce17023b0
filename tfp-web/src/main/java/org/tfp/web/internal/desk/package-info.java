/** The open work: its reading, its figures, its edits and its runs. Nothing here knows HTTP. */
@NullMarked
package org.tfp.web.internal.desk;

import org.jspecify.annotations.NullMarked;
