from toolchain.cli.main import main

raise SystemExit(main())
