/** What reading takes and reports: files, settings, column roles, remarks, refusals and their cures. */
@NullMarked
package org.tfp.io.reading;

import org.jspecify.annotations.NullMarked;
