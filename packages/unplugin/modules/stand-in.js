// The loader replaces this file with the module that its query names. Turbopack has no modules without a file.
throw new Error('[effcss] The loader of @effcss/unplugin did not run. Check that no other plugin removes its rules.');
