/** Names and header words, as people write them. Every stage of reading uses these. */
@NullMarked
package org.tfp.io.internal.words;

import org.jspecify.annotations.NullMarked;
