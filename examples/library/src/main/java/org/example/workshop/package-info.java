/** Uses wfalearn as a library. */
package org.example.workshop;
